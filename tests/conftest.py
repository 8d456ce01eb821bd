import os

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=100)
settings.load_profile("seeded")

# Tests assume neither a colour terminal nor its width.
os.environ.update(COLUMNS="100", NO_COLOR="1")
