# For `conda env create`, then `pip install --no-deps .` inside it. A test keeps it equal to
# the dependencies in pyproject.toml.
name: inhomperc
channels: [conda-forge, bioconda]
dependencies:
  - python>=3.11
  - pip
  - python-igraph>=1.0
  - jinja2>=3.1
  - latex2mathml>=3.77
  - matplotlib-base>=3.9
  - mpmath>=1.3
  - numba>=0.61
  - numpy>=2.0
  - openpyxl>=3.1
  - pandas>=2.2
  - pydantic>=2.9
  - pyyaml>=6.0
  - rich>=13.9
  - scipy>=1.14
  - snakemake>=9.27
  - snakemake-executor-plugin-slurm>=2.8
  - typer>=0.15
