/** A simple drawing, different for each number. */
export function samplePicture(seed: number): string {
  const hue = (seed * 47 + 180) % 360;
  const shapes = [
    '<circle cx="180" cy="120" r="62"/>',
    '<rect x="122" y="62" width="116" height="116" rx="24"/>',
    '<path d="M180 54l72 126H108z"/>',
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 360 240"><rect width="360" height="240" fill="hsl(${hue} 70% 88%)"/><g fill="hsl(${hue} 55% 55%)">${shapes[seed % 3]}</g></svg>`;
}
