"""Makes what a new, upgraded or restored site lacks for its searches."""

from django_tasks import task
from django_tasks_db.models import DBTaskResult

from dossiers.models import Paradigm
from dossiers.search.indexing import reindex
from dossiers.search.latin import lexicon


def enqueue_if_needed() -> None:
    waiting = DBTaskResult.objects.filter(task_path=prepare_search.module_path, finished_at=None)
    if not Paradigm.objects.exists() and not waiting.exists():
        prepare_search.enqueue()


@task
def prepare_search() -> None:
    reindex(only_missing=True)  # `serve` has done it, but another server has not
    if not Paradigm.objects.exists():
        lexicon.store(lexicon.simplemma_entries())
