from typing import Any

from django.db import migrations, models


def find_shares(apps: Any, schema_editor: Any) -> None:
    grades = apps.get_model("submissions", "Grade").objects.using(schema_editor.connection.alias)
    for grade in grades.exclude(override_points=None).select_related("task__item"):
        possible = grade.task.item.points + grade.task.item.drawing_points
        grades.filter(pk=grade.pk).update(override_share=float(grade.override_points / possible) if possible else 0)


class Migration(migrations.Migration):
    dependencies = [("submissions", "0002_attempt_state_index")]

    operations = [
        migrations.AddField("attempt", "awarded_score", models.FloatField(blank=True, null=True)),
        migrations.AddField("grade", "override_share", models.FloatField(blank=True, null=True)),
        migrations.RunPython(find_shares, migrations.RunPython.noop),
    ]
