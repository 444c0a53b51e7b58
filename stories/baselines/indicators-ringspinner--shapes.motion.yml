- name: RingSpinner
  count: 1
  cycleMs: 1000
  parts:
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
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.662921) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.662921) }
    - part: 3
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.67033) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.67033) }
    - part: 4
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
    - part: 5
      inside: 4
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.662921) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.662921) }
    - part: 6
      inside: 4
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.67033) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.67033) }

- name: RingSpinner
  count: 1
  cycleMs: 1000
  parts:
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
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.5) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.5) }
    - part: 3
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.559018) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.559018) }
    - part: 4
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.625) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.625) }
    - part: 5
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
    - part: 6
      inside: 5
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.5) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.5) }
    - part: 7
      inside: 5
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.559018) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.559018) }
    - part: 8
      inside: 5
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.625) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.625) }

- name: RingSpinner
  count: 1
  cycleMs: 1000
  parts:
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
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.149425) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.149425) }
    - part: 3
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.156257) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.156257) }
    - part: 4
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.163394) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.163394) }
    - part: 5
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.170863) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.170863) }
    - part: 6
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.17867) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.17867) }
    - part: 7
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.186836) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.186836) }
    - part: 8
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.195372) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.195372) }
    - part: 9
      inside: 1
      moves: transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.204301) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.204301) }
    - part: 10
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
    - part: 11
      inside: 10
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.149425) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.149425) }
    - part: 12
      inside: 10
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.156257) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.156257) }
    - part: 13
      inside: 10
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.163394) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.163394) }
    - part: 14
      inside: 10
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.170863) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.170863) }
    - part: 15
      inside: 10
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.17867) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.17867) }
    - part: 16
      inside: 10
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.186836) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.186836) }
    - part: 17
      inside: 10
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.195372) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.195372) }
    - part: 18
      inside: 10
      moves: transform
      cycleMs: 1000
      delayMs: 500
      repeats: forever
      direction: normal
      easing:
        - cubic-bezier(0.8, 0, 0.2, 1)
        - cubic-bezier(0.6, 0, 0.2, 1)
      keyframes:
        - { at: 0%, transform: scale(0.204301) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.204301) }

- name: RingSpinner
  count: 1
  cycleMs: 3000
  parts:
    - part: 1
      moves: opacity
      cycleMs: 3000
      delayMs: 1050
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, opacity: "0.9" }
        - { at: 49.999%, opacity: "0.3" }
        - { at: 50%, opacity: "1" }
        - { at: 100%, opacity: "1" }
    - part: 2
      inside: 1
      moves: opacity
      cycleMs: 3000
      delayMs: 1050
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, opacity: "1" }
        - { at: 49.999%, opacity: "1" }
        - { at: 50%, opacity: "0.3" }
        - { at: 100%, opacity: "0.9" }
    - part: 3
      inside: 2
      moves: transform
      cycleMs: 3000
      delayMs: 0
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, transform: scale(0.655172) }
        - { at: 49.999%, transform: scale(1) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(1) }
    - part: 4
      inside: 3
      moves: transform
      cycleMs: 3000
      delayMs: 0
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, transform: scale(1) }
        - { at: 49.999%, transform: scale(1) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.655172) }
    - part: 5
      inside: 2
      moves: transform
      cycleMs: 3000
      delayMs: 0
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, transform: scale(0.677419) }
        - { at: 49.999%, transform: scale(1) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(1) }
    - part: 6
      inside: 5
      moves: transform
      cycleMs: 3000
      delayMs: 0
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, transform: scale(1) }
        - { at: 49.999%, transform: scale(1) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.677419) }
    - part: 7
      moves: opacity
      cycleMs: 3000
      delayMs: 2550
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, opacity: "0.9" }
        - { at: 49.999%, opacity: "0.3" }
        - { at: 50%, opacity: "1" }
        - { at: 100%, opacity: "1" }
    - part: 8
      inside: 7
      moves: opacity
      cycleMs: 3000
      delayMs: 2550
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, opacity: "1" }
        - { at: 49.999%, opacity: "1" }
        - { at: 50%, opacity: "0.3" }
        - { at: 100%, opacity: "0.9" }
    - part: 9
      inside: 8
      moves: transform
      cycleMs: 3000
      delayMs: 1500
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, transform: scale(0.655172) }
        - { at: 49.999%, transform: scale(1) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(1) }
    - part: 10
      inside: 9
      moves: transform
      cycleMs: 3000
      delayMs: 1500
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, transform: scale(1) }
        - { at: 49.999%, transform: scale(1) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.655172) }
    - part: 11
      inside: 8
      moves: transform
      cycleMs: 3000
      delayMs: 1500
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, transform: scale(0.677419) }
        - { at: 49.999%, transform: scale(1) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(1) }
    - part: 12
      inside: 11
      moves: transform
      cycleMs: 3000
      delayMs: 1500
      repeats: forever
      direction: normal
      easing: cubic-bezier(0.4, 0, 0.6, 1)
      keyframes:
        - { at: 0%, transform: scale(1) }
        - { at: 49.999%, transform: scale(1) }
        - { at: 50%, transform: scale(1) }
        - { at: 100%, transform: scale(0.677419) }
