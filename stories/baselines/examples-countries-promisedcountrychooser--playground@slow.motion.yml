- name: AutoSkeleton
  count: 1
  cycleMs: 1600
  parts:
    - part: 1
      moves: opacity
      cycleMs: 1600
      delayMs: 0
      repeats: forever
      direction: normal
      easing: steps(10)
      keyframes:
        - { at: 0%, opacity: "1" }
        - { at: 50%, opacity: "0.6" }
        - { at: 100%, opacity: "1" }
