- name: WheelSpinner
  count: 12
  cycleMs: 1600
  heldAt: [ 0, 0.083, 0.167, 0.25, 0.333, 0.417, 0.5, 0.583, 0.667, 0.75, 0.833, 0.917 ]
  parts:
    - part: 1
      moves: transform
      cycleMs: 1600
      delayMs: 0
      repeats: forever
      direction: normal
      easing: steps(23)
      keyframes:
        - { at: 0%, transform: rotate(0deg) }
        - { at: 100%, transform: rotate(360deg) }
    - part: 2
      moves: transform
      cycleMs: 1600
      delayMs: 1400
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, transform: rotate(0deg) }
        - { at: 100%, transform: rotate(-360deg) }
