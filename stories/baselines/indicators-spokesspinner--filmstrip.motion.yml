- name: SpokesSpinner
  count: 12
  cycleMs: 800
  heldAt: [ 0, 0.083, 0.167, 0.25, 0.333, 0.417, 0.5, 0.583, 0.667, 0.75, 0.833, 0.917 ]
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
