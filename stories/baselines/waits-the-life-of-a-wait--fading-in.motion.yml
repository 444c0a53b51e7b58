- name: Wait
  count: 1
  cycleMs: 200
  parts:
    - part: 1
      moves: opacity
      cycleMs: 200
      delayMs: 0
      repeats: 1
      direction: normal
      easing: ease-out
      keyframes:
        - { at: 0%, opacity: "0.2" }
        - { at: 100%, opacity: "1" }
