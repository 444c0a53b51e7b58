- name: Loading
  count: 1
  cycleMs: 1000
  parts:
    - part: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.666667) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.666667) }
    - part: 1
      moves: opacity
      cycleMs: 1000
      delayMs: 350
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
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.666667) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.666667) }
    - part: 2
      moves: opacity
      cycleMs: 1000
      delayMs: 850
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, opacity: "0.9" }
        - { at: 50%, opacity: "0.3" }
        - { at: 100%, opacity: "0.9" }
