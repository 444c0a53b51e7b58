- name: WheelSpinner
  count: 1
  cycleMs: 1600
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
