format: jb-book
root: book/index
parts:
  - caption: The course
    chapters:
      - file: book/chain
      - file: book/service-factors
      - file: book/sprockets
      - file: book/ratings
      - file: book/length
      - file: book/lubrication
      - file: book/worked-example
      - file: book/installation
      - file: book/practice
      - file: book/case-design
      - file: book/case-review
      - file: book/case-wear
      - file: book/final-test
      - file: book/record
  - caption: On the job
    chapters:
      - file: book/selector
      - file: book/two-stages
      - file: book/motor
      - file: book/identify
      - file: book/existing-drive
      - file: book/wear
      - file: book/faults
      - file: book/layouts
      - file: book/sprocket-drawings
      - file: book/joining
      - file: book/conveyors
      - file: book/attachments
      - file: book/corrosion
      - file: book/products
  - caption: The catalogues
    chapters:
      - file: book/catalogues
      - file: book/skf-factors
      - file: book/skf-sprockets
      - file: book/skf-length
      - file: book/skf-ratings
      - file: book/skf-tables-bs
      - file: book/skf-tables-ansi
      - file: book/skf-example
      - file: book/timken
      - file: book/iso10823
      - file: book/six-step
      - file: book/comparison
      - file: book/equations
  - caption: Explore
    chapters:
      - file: book/exploration
      - file: book/study-audit
      - file: book/study-own-chain
      - file: book/study-sensitivity
      - file: book/study-polygon
  - caption: Reference
    chapters:
      - file: book/card
      - file: book/formulas
      - file: book/checks
      - file: book/glossary
      - file: book/errata
      - file: book/sources
      - file: book/trainers
  - caption: The software
    chapters:
      - file: book/command-line
      - file: book/api
      - file: book/publishing
      - file: book/speed
      - file: book/maintaining
