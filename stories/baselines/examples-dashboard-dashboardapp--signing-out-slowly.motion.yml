- name: ArcSpinner
  count: 1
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
