PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
BUILD := $(BIN)/jupyter-book build . -W --keep-going
# Print each command's output in one piece, where make can (version 4 and later).
UNMIXED := $(if $(filter output-sync,$(.FEATURES)),--output-sync=line)
# Without stored bytecode, every kernel and every pytest would compile the project again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: serve book lab lint quick test test-with-kernels test-without-kernels notebooks bench pdf

serve: book
	$(BIN)/chainkit serve --port $(PORT)

book: .venv/for-the-book
	$(BUILD)

# JupyterLab hides the drawings stored in a notebook until the notebook is trusted.
lab: .venv/for-the-book
	$(BIN)/jupyter trust book/*.ipynb
	$(BIN)/jupyter lab book/index.ipynb

lint: .venv/for-the-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

# What needs no browser, kernel or build, less the exhaustive sweeps.
quick: lint
	$(BIN)/pytest -q -n 2 --dist worksteal -m "not sweep" --ignore tests/browser --ignore tests/builds

# Two kernels that start together can pick the same port, and one dies. So one core takes all that
# starts kernels, in turn, while the other takes the rest. The browser tests need the built site.
test: lint
	$(MAKE) -j 2 $(UNMIXED) test-with-kernels test-without-kernels
	$(BIN)/pytest -q -n 2 --dist loadfile tests/browser

test-with-kernels: .venv/for-the-tests
	$(BIN)/pytest -q --nbval --nbval-current-env book/*.ipynb
	$(BUILD)
	$(BIN)/pytest -q -m kernel tests/builds

test-without-kernels: .venv/for-the-tests
	$(BIN)/pytest -q -m "not kernel" --ignore tests/browser

bench: book .venv/for-the-tests
	PYTHONPATH=book/_ext $(BIN)/python tests/benchmarks/run.py

pdf: book .venv/for-the-tests
	$(BIN)/python book/_ext/course_pdf.py _build/html _build/course.pdf

# Number the chapters and their captions. Run them and store their outputs, which nbval then compares against.
notebooks: .venv/for-the-book
	$(BIN)/python book/_ext/numbering.py
	$(BIN)/python book/_ext/store_outputs.py book/*.ipynb
	$(BIN)/python book/_ext/readme_picture.py

.venv/for-the-book: requirements.txt pyproject.toml
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11+ is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements.txt
	$(BIN)/python -c 'import matplotlib.pyplot'  # builds its font cache now, not inside a chapter
	touch $@

.venv/for-the-tests: .venv/for-the-book
	$(BIN)/python -m pip install --quiet -e ".[book,dev]"
	touch $@
