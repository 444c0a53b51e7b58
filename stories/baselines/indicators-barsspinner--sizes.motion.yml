- name: BarsSpinner
  count: 6
  cycleMs: 1000
  parts:
    - part: 1
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
    - part: 2
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 150
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
    - part: 3
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 300
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
    - part: 4
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 450
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
