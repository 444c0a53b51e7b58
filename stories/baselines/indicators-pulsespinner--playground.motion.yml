- name: PulseSpinner
  count: 1
  cycleMs: 1600
  parts:
    - part: 1
      moves: opacity, transform
      cycleMs: 1600
      delayMs: 0
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.2, 0.5, 0.4, 1)
      keyframes:
        - { at: 0%, opacity: "0.8", transform: scale(0.333333) }
        - { at: 99.99%, opacity: "0", transform: scale(1.1) }
        - { at: 100%, opacity: "0.8", transform: scale(0.333333) }
    - part: 2
      moves: opacity, transform
      cycleMs: 1600
      delayMs: 800
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.2, 0.5, 0.4, 1)
      keyframes:
        - { at: 0%, opacity: "0.8", transform: scale(0.333333) }
        - { at: 99.99%, opacity: "0", transform: scale(1.1) }
        - { at: 100%, opacity: "0.8", transform: scale(0.333333) }
