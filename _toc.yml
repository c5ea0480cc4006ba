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
  - caption: The rest of the job
    chapters:
      - file: book/lubrication
      - file: book/installation
      - file: book/existing-drive
      - file: book/conveyors
      - file: book/corrosion
      - file: book/products
  - caption: Reference
    chapters:
      - file: book/formulas
      - file: book/glossary
      - file: book/errata
      - file: book/sources
      - file: book/publishing
