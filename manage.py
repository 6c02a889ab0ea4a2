#!/usr/bin/env python
from adele.cli import main

if __name__ == "__main__":
    main()
