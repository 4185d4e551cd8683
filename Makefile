# Only the system's Python has the QGIS bindings.
PYTHON := /usr/bin/python3
VENV ?= .venv
SUITE ?= trixie
export PYTHONDONTWRITEBYTECODE := 1

.PHONY: demo test test-qgis lint package bench bench-all pictures docs translations

demo:
	scripts/setup.sh
	$(PYTHON) scripts/demo.py

test: $(VENV)/dev.done
	scripts/setup.sh test
	OPENBLAS_NUM_THREADS=1 $(VENV)/bin/pytest -n auto --dist loadfile

test-qgis:
	scripts/in_suite.sh $(SUITE) make test

lint: $(VENV)/lint.done
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	scripts/typecheck.sh
	scripts/scan_package.sh

package:
	$(PYTHON) scripts/package.py

# FILES names pick files to compare with pyGIMLi on, in place of the simulated lines.
bench:
	scripts/setup.sh test
	scripts/bench_venv.sh
	$(PYTHON) benchmarks/peers.py $(FILES)
	$(PYTHON) benchmarks/accuracy.py

bench-all: bench $(VENV)/dev.done
	for name in scale importing methods report picking; do $(VENV)/bin/python benchmarks/$$name.py || exit; done

pictures:
	scripts/setup.sh test
	$(PYTHON) scripts/demo.py --docs
	$(PYTHON) scripts/screenshots.py

docs:
	scripts/setup.sh
	$(PYTHON) scripts/reference.py

translations:
	scripts/setup.sh test
	$(PYTHON) scripts/translations.py

$(VENV)/bin/pip:
	scripts/setup.sh test
	$(PYTHON) -m venv --system-site-packages $(VENV)

# QGIS is built against the system's numpy and scipy, so pip must not bring others.
$(VENV)/%.done: requirements-%.txt | $(VENV)/bin/pip
	$(PYTHON) -c "import numpy, scipy; print(f'numpy=={numpy.__version__}\nscipy=={scipy.__version__}')" > $(VENV)/system.txt
	$(VENV)/bin/pip install --quiet --constraint $(VENV)/system.txt --requirement $<
	touch $@

.PRECIOUS: $(VENV)/%.done
