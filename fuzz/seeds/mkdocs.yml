site_name: S
site_url: https://example.org/s/
docs_dir: .
use_directory_urls: false
nav:
  - a.md
  - B: &b [b/, C: b/c.md]
  - *b
