// See tools/storybook/propsImport.ts.
declare module '*?props' {
  const props: import('../docs/Reference.ts').Setting[];
  export default props;
}
