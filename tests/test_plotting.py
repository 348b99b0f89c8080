import pytest
from matplotlib.backends.backend_agg import RendererAgg

import inhomperc
from inhomperc.plotting.figure import plot_experiment


@pytest.fixture
def drawn(monkeypatch):
    """Each text of a figure, and whether it was set as a formula."""
    texts, draw = {}, RendererAgg.draw_text

    def record(renderer, gc, x, y, text, prop, angle, ismath=False, mtext=None):
        texts[text] = ismath
        return draw(renderer, gc, x, y, text, prop, angle, ismath, mtext)

    monkeypatch.setattr(RendererAgg, "draw_text", record)
    return texts


def test_users_labels_stay_text_and_a_reduced_scale_is_said(drawn, tmp_path):
    label, axis = r"_cost $\broken{$ <b>", "from $1 to $2"
    result = inhomperc.experiment(
        model={"degrees": "poisson"},
        series={"transmission": {label: 0.5}},
        scan={"parameter": "degrees.mean", "values": [3, 4], "label": axis},
    )
    plot_experiment(result._experiment, result.tables, [tmp_path / "a.png"], notice="quick scale")
    assert [drawn[text] for text in (label, axis, "quick scale")] == [False] * 3


def test_a_sweep_of_whole_numbers_gets_no_fractions():
    scan = {"parameter": "degrees.kmin", "values": [1, 2, 7]}
    table = inhomperc.experiment(model={"degrees": "powerlaw:gamma=4"}, scan=scan).tables[
        "thresholds"
    ]
    assert list(table["degrees.kmin"]) == [1, 2, 3, 4, 5, 6, 7]
