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

- name: BarsSpinner
  count: 1
  cycleMs: 1000
  parts:
    - part: 1
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 0
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
    - part: 2
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 150
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
    - part: 3
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 300
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }
    - part: 4
      moves: opacity, transform
      cycleMs: 1000
      delayMs: 450
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.55", transform: "scale(1, 0.4)" }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.55", transform: "scale(1, 0.4)" }

- name: DotsSpinner
  count: 1
  cycleMs: 1200
  parts:
    - part: 1
      moves: opacity, transform
      cycleMs: 1200
      delayMs: 0
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.45", transform: scale(0.72) }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.45", transform: scale(0.72) }
    - part: 2
      moves: opacity, transform
      cycleMs: 1200
      delayMs: 240
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.45", transform: scale(0.72) }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.45", transform: scale(0.72) }
    - part: 3
      moves: opacity, transform
      cycleMs: 1200
      delayMs: 480
      repeats: forever
      direction: normal
      easing: ease-in-out
      keyframes:
        - { at: 0%, opacity: "0.45", transform: scale(0.72) }
        - { at: 50%, opacity: "1", transform: scale(1) }
        - { at: 100%, opacity: "0.45", transform: scale(0.72) }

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

- name: RingSpinner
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
    - part: 2
      inside: 1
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
    - part: 3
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
    - part: 4
      inside: 3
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
    - part: 2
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

- name: SpokesSpinner
  count: 1
  cycleMs: 800
  parts:
    - part: 1
      moves: transform
      cycleMs: 800
      delayMs: 0
      repeats: forever
      direction: normal
      easing: steps(8)
      keyframes:
        - { at: 0%, transform: rotate(0deg) }
        - { at: 100%, transform: rotate(360deg) }

- name: WheelSpinner
  count: 1
  cycleMs: 1600
  parts:
    - part: 1
      moves: transform
      cycleMs: 1600
      delayMs: 0
      repeats: forever
      direction: normal
      easing: steps(23)
      keyframes:
        - { at: 0%, transform: rotate(0deg) }
        - { at: 100%, transform: rotate(360deg) }
    - part: 2
      moves: transform
      cycleMs: 1600
      delayMs: 1400
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, transform: rotate(0deg) }
        - { at: 100%, transform: rotate(-360deg) }

- name: TextShimmer
  count: 1
  cycleMs: 2000
  parts:
    - part: 1
      moves: opacity
      cycleMs: 2000
      delayMs: 1250
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, opacity: "0" }
        - { at: 20%, opacity: "1" }
        - { at: 40%, opacity: "0" }
        - { at: 100%, opacity: "0" }
    - part: 2
      moves: opacity
      cycleMs: 2000
      delayMs: 1000
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, opacity: "0" }
        - { at: 20%, opacity: "1" }
        - { at: 40%, opacity: "0" }
        - { at: 100%, opacity: "0" }
    - part: 3
      moves: opacity
      cycleMs: 2000
      delayMs: 750
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, opacity: "0" }
        - { at: 20%, opacity: "1" }
        - { at: 40%, opacity: "0" }
        - { at: 100%, opacity: "0" }
    - part: 4
      moves: opacity
      cycleMs: 2000
      delayMs: 500
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, opacity: "0" }
        - { at: 20%, opacity: "1" }
        - { at: 40%, opacity: "0" }
        - { at: 100%, opacity: "0" }
    - part: 5
      moves: opacity
      cycleMs: 2000
      delayMs: 250
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, opacity: "0" }
        - { at: 20%, opacity: "1" }
        - { at: 40%, opacity: "0" }
        - { at: 100%, opacity: "0" }
    - part: 6
      moves: opacity
      cycleMs: 2000
      delayMs: 0
      repeats: forever
      direction: normal
      easing: linear
      keyframes:
        - { at: 0%, opacity: "0" }
        - { at: 20%, opacity: "1" }
        - { at: 40%, opacity: "0" }
        - { at: 100%, opacity: "0" }
