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
