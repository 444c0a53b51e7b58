- name: BarsSpinner
  count: 1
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
      delayMs: 200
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
      delayMs: 400
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }

- name: BarsSpinner
  count: 1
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
      delayMs: 100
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
      delayMs: 200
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
      delayMs: 300
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
    - part: 5
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 400
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
    - part: 6
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }

- name: BarsSpinner
  count: 2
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
