import type { InputType } from 'storybook/internal/csf';

// Names, descriptions and defaults come from the types. These add what a type cannot say.

export const range = (min: number, max: number, step: number = 1): InputType => ({
  control: { type: 'range', min, max, step },
});

export const colour: InputType = {
  control: { type: 'color', presetColors: ['#133C99', '#2347c5', '#c2262e', '#16724a', 'white'] },
};

export const textBox: InputType = { control: { type: 'text' } };

/** A select whose options stand for values that a control could not hold, such as elements. */
export const choice = (mapping: Record<string, unknown>): InputType => ({
  control: { type: 'select' },
  options: Object.keys(mapping),
  mapping,
});

/** Shows `reason` in place of a control, for a prop that cannot change anything in its story. */
export const noControl = (reason: string): InputType => ({
  control: { type: 'inline-radio' },
  options: [reason],
  table: { readonly: true },
});
