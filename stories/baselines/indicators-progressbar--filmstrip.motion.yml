- name: ProgressBar
  count: 12
  cycleMs: 1400
  heldAt: [ 0, 0.083, 0.167, 0.25, 0.333, 0.417, 0.5, 0.583, 0.667, 0.75, 0.833, 0.917 ]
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
