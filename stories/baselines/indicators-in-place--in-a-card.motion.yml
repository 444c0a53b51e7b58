- name: Skeleton
  count: 2
  cycleMs: 1600
  parts:
    - part: 1
      moves: transform
      cycleMs: 1600
      delayMs: 0
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, transform: translateX(-100%) }
        - { at: 99.99%, transform: translateX(100%) }
        - { at: 100%, transform: translateX(-100%) }

- name: Skeleton
  count: 1
  cycleMs: 1600
  parts:
    - part: 1
      moves: transform
      cycleMs: 1600
      delayMs: 0
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, transform: translateX(-100%) }
        - { at: 99.99%, transform: translateX(100%) }
        - { at: 100%, transform: translateX(-100%) }
    - part: 2
      moves: transform
      cycleMs: 1600
      delayMs: 0
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, transform: translateX(-100%) }
        - { at: 99.99%, transform: translateX(100%) }
        - { at: 100%, transform: translateX(-100%) }

- name: DotsSpinner
  count: 1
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

- name: ProgressBar
  count: 1
  cycleMs: 1400
  parts:
    - part: 1
      moves: transform
      cycleMs: 1400
      delayMs: 0
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.45, 0.2, 0.55, 0.8)
      keyframes:
        - { at: 0%, transform: translateX(-175%) }
        - { at: 99.99%, transform: translateX(175%) }
        - { at: 100%, transform: translateX(-175%) }
