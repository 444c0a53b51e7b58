/** Rules that real apps have, written with no thought for what is inside an element with the class `host`. */
export const carelessCss: Record<string, string> = {
  'rules for everything': `* { color: #222; box-sizing: border-box; position: relative; min-width: 0; max-width: 100%; transition: all 9s; transform-origin: center }`,
  'a reset of all properties': `*:where(:not(html, body, div, svg, svg *)) { all: unset; display: revert }`,
  'rules for elements': `span { display: inline; color: #222; vertical-align: baseline } svg { width: 1em; height: 1em; max-height: 1em; fill: #222; stroke: #222; overflow: hidden } circle, rect, path { fill: #222; stroke: #222; stroke-width: 1px; opacity: 1 }`,
  'rules for descendants': `.host span { position: relative; color: #222 } .host span span { display: inline-block; margin: 2px; padding: 3px; border: 1px solid; width: 9px; background: #222; opacity: 0.5; animation: none; float: left } .host span span::before { content: '•' } .host svg * { transform: scale(0.5); transform-box: fill-box; stroke-dasharray: 2 }`,
  'rules behind an id': `#app .host span span, #app .host svg { position: static; width: 16px; height: 16px; transform: none; stroke-linecap: square }`,
};
