PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

.PHONY: serve book lab quick test notebooks bench pdf

serve: book
	$(BIN)/chainkit serve --port $(PORT)

book: .venv/installed
	$(BIN)/jupyter-book build . -W --keep-going

# JupyterLab hides the drawings stored in a notebook until the notebook is trusted.
lab: .venv/installed
	$(BIN)/jupyter trust book/*.ipynb
	$(BIN)/jupyter lab book/chain.ipynb

# What needs no browser, kernel or build.
quick: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/pytest -q -n 2 --ignore tests/browser --ignore tests/builds

# Two kernels that start together can pick the same port, and one dies. So whatever starts many
# runs alone.
test: quick
	$(BIN)/pytest -q --nbval --nbval-current-env book/*.ipynb
	$(MAKE) book
	$(BIN)/pytest -q -n 2 --dist loadfile tests/browser
	$(BIN)/pytest -q tests/builds

bench: book
	PYTHONPATH=book/_ext $(BIN)/python tests/benchmarks/run.py

pdf: book
	$(BIN)/python book/_ext/course_pdf.py _build/html _build/course.pdf

# Run the chapters and store their outputs, which nbval then compares against.
notebooks: .venv/installed
	$(BIN)/python book/_ext/store_outputs.py book/*.ipynb
	$(BIN)/python book/_ext/readme_picture.py

.venv/installed: requirements.txt pyproject.toml
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11+ is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements.txt -e ".[dev]"
	$(BIN)/python -c 'import matplotlib.pyplot'  # builds its font cache now, not inside a chapter
	touch $@
