import pytest


def type_into(user, entry, key, text):
    editor = entry.form.fields[key].editor
    editor.selectAll()
    user.qtbot.keyClicks(editor, text)


def test_from_tolerance_to_verdict_and_a_shifted_name(user):
    user.example("nozzle_order")
    view = user.visit("as_built")
    user.type("tolerances.flow_percent", "1")
    user.wait()
    assert user.read(view.tolerances)[0][:4] == ["N1", "0.1788", "−0.7 / +0.8", "1.2"]

    view.tabs.setCurrentIndex(1)
    entry = view.entry
    user.select(view.nozzles, 2)
    type_into(user, entry, "throat_mm", "26,5")
    user.click(entry.record)
    user.until(entry.form.fields["throat_mm"].message.text)
    type_into(user, entry, "throat_mm", "2,65")
    user.click(entry.record)
    user.until(lambda: user.document.project.as_built)
    user.wait()
    assert user.read(view.nozzles)[2][1] == "open out by 44.3 µm"

    user.document.edit({"requirements.flows_m3_h": "0.016; 0.5; 1; 4"})
    user.wait()
    assert "not used" in view.warnings.text()
    user.select(view.nozzles, 3)
    user.click(entry.move_unused)
    user.until(lambda: "N4" in user.document.project.as_built)
    user.wait()
    assert entry.form.fields["throat_mm"].editor.text() == "2.65"
    user.click(entry.remove)
    assert user.document.project.as_built == {}


def test_a_calibration_becomes_the_real_flow(user):
    user.example("nozzle_order")
    view = user.visit("nozzle_calibration")
    user.click(user.field("runs").example_button)
    user.until(lambda: view.result.current)
    user.click(view.to_project.use)
    user.until(lambda: user.document.project.as_built)
    user.wait()
    row = user.read(user.visit("as_built").nozzles)[2]
    assert (float(row[3]), row[4], row[1]) == (pytest.approx(3.9985), "calibration", "accept")


def test_own_points_wait_while_flows_are_asked_for(user):
    view = user.visit("requirements")
    user.document.edit({"requirements.own_points": [{"flow_m3_h": 2}]})
    user.click(view.by_flows)
    user.type("requirements.flows_m3_h", "4")
    assert user.document.project.requirements.own_points == ()
    user.click(view.by_meters)
    assert user.document.project.requirements.own_points[0].flow_m3_h == 2
