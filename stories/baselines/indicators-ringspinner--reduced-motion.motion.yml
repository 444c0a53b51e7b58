- name: RingSpinner
  count: 1
  cycleMs: 3000
  parts:
    - part: 1
      moves: opacity
      cycleMs: 3000
      delayMs: 1000
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, opacity: "0.9" }
        - { at: 50%, opacity: "0.3" }
        - { at: 100%, opacity: "0.9" }
    - part: 2
      moves: opacity
      cycleMs: 3000
      delayMs: 2500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, opacity: "0.9" }
        - { at: 50%, opacity: "0.3" }
        - { at: 100%, opacity: "0.9" }
