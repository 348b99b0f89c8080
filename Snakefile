# config → graphs → curves → thresholds → panel tables → figures and audit
from snakemake.utils import min_version

min_version("9.27")


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/thresholds.smk"
include: "workflow/rules/figures.smk"


rule all:
    default_target: True
    input:
        [PLAN.targets(group) for group in GROUPS],


# The targets figures, extensions, experiments and networks, and one for each of their entries.
for target, files in TARGETS.items():

    rule:
        name:
            target
        input:
            files,
