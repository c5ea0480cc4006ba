format: jb-book
root: book/index
parts:
  - caption: Learn to size a drive
    chapters:
      - file: book/chain
      - file: book/service-factors
      - file: book/sprockets
      - file: book/ratings
      - file: book/length
      - file: book/worked-example
      - file: book/selector
  - caption: Other methods
    chapters:
      - file: book/timken
      - file: book/iso10823
      - file: book/six-step
      - file: book/comparison
      - file: book/equations
      - file: book/errata
  - caption: Reference
    chapters:
      - file: book/sources
      - file: book/publishing
