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
