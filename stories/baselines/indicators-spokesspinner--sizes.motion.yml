- name: SpokesSpinner
  count: 6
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
    - part: 2
      inside: 1
      moves: transform
      cycleMs: 100
      delayMs: 0
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, transform: none }
        - { at: 99.99%, transform: rotate(-45deg) }
        - { at: 100%, transform: none }
