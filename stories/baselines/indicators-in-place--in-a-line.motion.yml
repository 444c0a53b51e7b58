- name: ArcSpinner
  count: 3
  cycleMs: 800
  parts:
    - part: 1
      moves: transform
      cycleMs: 800
      delayMs: 0
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, transform: rotate(0deg) }
        - { at: 100%, transform: rotate(360deg) }

- name: SpokesSpinner
  count: 3
  cycleMs: 800
  parts:
    - part: 1
      moves: transform
      cycleMs: 800
      delayMs: 0
      repeats: forever
      direction: normal
      easing: steps(8)
      keyframes:
        - { at: 0%, transform: rotate(0deg) }
        - { at: 100%, transform: rotate(360deg) }

- name: DotsSpinner
  count: 3
  cycleMs: 1200
  parts:
    - part: 1
      moves: opacity, transform
      cycleMs: 1200
      delayMs: 0
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.45", transform: scale(0.72) }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.45", transform: scale(0.72) }
    - part: 2
      moves: opacity, transform
      cycleMs: 1200
      delayMs: 240
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.45", transform: scale(0.72) }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.45", transform: scale(0.72) }
    - part: 3
      moves: opacity, transform
      cycleMs: 1200
      delayMs: 480
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.45", transform: scale(0.72) }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.45", transform: scale(0.72) }

- name: BarsSpinner
  count: 3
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

- name: PulseSpinner
  count: 3
  cycleMs: 1600
  parts:
    - part: 1
      moves: opacity, transform
      cycleMs: 1600
      delayMs: 0
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.2, 0.5, 0.4, 1)
      keyframes:
        - { at: 0%, opacity: "0.8", transform: scale(0.333333) }
        - { at: 99.99%, opacity: "0", transform: scale(1.1) }
        - { at: 100%, opacity: "0.8", transform: scale(0.333333) }
    - part: 2
      moves: opacity, transform
      cycleMs: 1600
      delayMs: 800
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.2, 0.5, 0.4, 1)
      keyframes:
        - { at: 0%, opacity: "0.8", transform: scale(0.333333) }
        - { at: 99.99%, opacity: "0", transform: scale(1.1) }
        - { at: 100%, opacity: "0.8", transform: scale(0.333333) }
