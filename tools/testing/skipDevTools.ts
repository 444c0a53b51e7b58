// React's development build reports each element and render to the browser's DevTools through these two.
// That is about a fifth of the time of a test that renders a lot. React looks for them once, so this has to run before it loads.
Object.assign(console, { createTask: undefined, timeStamp: undefined });
