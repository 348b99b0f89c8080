# config → graphs → curves → thresholds → panel tables → figures and audit
from snakemake.utils import min_version

min_version("9.27")


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/thresholds.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/networks.smk"
include: "workflow/rules/audit.smk"


rule all:
    default_target: True
    input:
        [TARGETS[target] for target in (*GROUPS, "audit")],


# The targets audit, figures, extensions, experiments and networks, and one for each figure.
for target, files in TARGETS.items():

    rule:
        name:
            target
        input:
            files,
