title: T
url: https://example.org
baseurl: /s
permalink: pretty
