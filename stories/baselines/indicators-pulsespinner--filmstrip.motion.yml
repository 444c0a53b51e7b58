- name: PulseSpinner
  count: 12
  cycleMs: 1600
  heldAt: [ 0, 0.083, 0.167, 0.25, 0.333, 0.417, 0.5, 0.583, 0.667, 0.75, 0.833, 0.917 ]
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
