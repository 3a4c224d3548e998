INHERIT: mkdocs.yml
site_name: !ENV [A, B]
docs_dir: .
a: &a {b: [a.md]}
nav: [*a, {<<: *a}]
exclude_docs: |
  b/
  !b/c.md
exclude: [b]
collections: [x]
markdown_extensions:
  - pymdownx.snippets: {base_path: [b]}
