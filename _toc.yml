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
