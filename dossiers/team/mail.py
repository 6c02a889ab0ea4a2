"""Sends e-mail through a task, so that a mail server that is down loses nothing else."""

import logging
from datetime import timedelta

from django.conf import settings
from django.core.mail import send_mail
from django.utils import timezone
from django_tasks import task

logger = logging.getLogger(__name__)

_MINUTES_BETWEEN_TRIES = (1, 10, 60, 6 * 60, 24 * 60)


def send_later(address: str, subject: str, body: str) -> bool:
    """Enqueue a message. Return False if there is no address, or the site cannot send mail."""
    if not (address and settings.ADELE_SENDS_MAIL):
        return False
    send.enqueue(address, " ".join(subject.split()), body)
    return True


@task
def send(address: str, subject: str, body: str, failures: int = 0) -> None:
    try:
        send_mail(subject, body, None, [address])
    except OSError as error:  # which includes those of SMTP
        if failures == len(_MINUTES_BETWEEN_TRIES):
            raise
        logger.warning("A message will be sent again later: %s", error)
        later = timezone.now() + timedelta(minutes=_MINUTES_BETWEEN_TRIES[failures])
        send.using(run_after=later).enqueue(address, subject, body, failures + 1)
