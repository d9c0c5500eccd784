version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - containedctx
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - forcetypeassert
    - gocritic
    - lll
    - misspell
    - nilerr
    - noctx
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    lll:
      line-length: 140
    gocritic:
      enabled-checks: [ruleguard]
      settings:
        ruleguard:
          rules: ${config-path}/internal/dev/lint/plain.go
          failOn: all
    staticcheck:
      checks: [all, -QF1005] # a closed form reads better with its powers
    misspell:
      mode: restricted
    # Each rule refuses all our packages but those that it allows. Tests may import any.
    depguard:
      rules:
        plain:
          list-mode: lax
          files:
            - "${config-path}/model/**"
            - "${config-path}/importer/part21/**"
            - "${config-path}/static/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/internal/parallel
          deny: &ours
            - pkg: github.com/zonegraph/zonegraph/
              desc: see the table of packages in docs/development.md
        importer:
          list-mode: lax
          files:
            - "${config-path}/importer/*.go"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/importer/internal/
            - github.com/zonegraph/zonegraph/internal/derive/tree
            - github.com/zonegraph/zonegraph/internal/geom/axes
            - github.com/zonegraph/zonegraph/internal/text/
            - github.com/zonegraph/zonegraph/internal/transcript
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        input:
          list-mode: lax
          files:
            - "${config-path}/importer/internal/input/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/internal/parallel
            - github.com/zonegraph/zonegraph/internal/text/
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        draft:
          list-mode: lax
          files:
            - "${config-path}/importer/internal/draft/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/internal/geom/solid
            - github.com/zonegraph/zonegraph/internal/pairs
            - github.com/zonegraph/zonegraph/internal/text/
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        build:
          list-mode: lax
          files:
            - "${config-path}/importer/internal/build/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/importer/internal/build/
            - github.com/zonegraph/zonegraph/importer/internal/draft
            - github.com/zonegraph/zonegraph/internal/
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        # Any other folder there is a reader. The exclusions below let it import its own packages.
        readers:
          list-mode: lax
          files:
            - "${config-path}/importer/internal/**"
            - "!${config-path}/importer/internal/{build,draft,input}/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/importer/internal/draft
            - github.com/zonegraph/zonegraph/importer/internal/input
            - github.com/zonegraph/zonegraph/importer/internal/iso10303/
            - github.com/zonegraph/zonegraph/importer/internal/reader
            - github.com/zonegraph/zonegraph/importer/part21
            - github.com/zonegraph/zonegraph/internal/
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        pure:
          list-mode: lax
          files:
            - "${config-path}/internal/{cache,derive,geom,maths,pairs,parallel,text,unit}/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/internal/derive
            - github.com/zonegraph/zonegraph/internal/geom/
            - github.com/zonegraph/zonegraph/internal/maths
            - github.com/zonegraph/zonegraph/internal/pairs
            - github.com/zonegraph/zonegraph/internal/parallel
            - github.com/zonegraph/zonegraph/internal/text/
            - github.com/zonegraph/zonegraph/internal/unit
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        agreed:
          list-mode: lax
          files:
            - "${config-path}/internal/{exported,transcript}/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/importer/part21
            - github.com/zonegraph/zonegraph/internal/derive/tree
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        app:
          list-mode: lax
          files:
            - "${config-path}/internal/app/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/cypher
            - github.com/zonegraph/zonegraph/graph
            - github.com/zonegraph/zonegraph/importer
            - github.com/zonegraph/zonegraph/internal/
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        graph:
          list-mode: lax
          files:
            - "${config-path}/{graph,cypher,internal/quick}/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/cypher
            - github.com/zonegraph/zonegraph/graph
            - github.com/zonegraph/zonegraph/internal/cache
            - github.com/zonegraph/zonegraph/internal/derive
            - github.com/zonegraph/zonegraph/internal/geom/
            - github.com/zonegraph/zonegraph/internal/parallel
            - github.com/zonegraph/zonegraph/internal/present/answer
            - github.com/zonegraph/zonegraph/internal/quick
            - github.com/zonegraph/zonegraph/internal/text/
            - github.com/zonegraph/zonegraph/internal/unit
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        present:
          list-mode: lax
          files:
            - "${config-path}/{internal/present,views}/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/internal/derive
            - github.com/zonegraph/zonegraph/internal/geom/
            - github.com/zonegraph/zonegraph/internal/maths
            - github.com/zonegraph/zonegraph/internal/present/
            - github.com/zonegraph/zonegraph/internal/text/
            - github.com/zonegraph/zonegraph/internal/unit
            - github.com/zonegraph/zonegraph/model
          deny: *ours
        web:
          list-mode: lax
          files:
            - "${config-path}/web/**"
            - "!$test"
          allow:
            - github.com/zonegraph/zonegraph/cypher
            - github.com/zonegraph/zonegraph/graph
            - github.com/zonegraph/zonegraph/importer$
            - github.com/zonegraph/zonegraph/internal/
            - github.com/zonegraph/zonegraph/model
            - github.com/zonegraph/zonegraph/static
            - github.com/zonegraph/zonegraph/views
            - github.com/zonegraph/zonegraph/web/internal/
          deny: *ours
        dev:
          list-mode: lax
          files: ["$all", "!$test", "!${config-path}/{bench,internal/dev}/**", "!${config-path}/cmd/zonegraph/sample.go"]
          deny:
            - pkg: github.com/zonegraph/zonegraph/internal/dev/
              desc: only tests, the benchmark and the sample command may use it
        driver:
          list-mode: lax
          files: ["$all", "!$test", "!${config-path}/{graph,internal/dev}/**"]
          deny:
            - pkg: github.com/neo4j/
              desc: only graph talks to Neo4j
  exclusions:
    presets: [comments, std-error-handling]
    paths: [node_modules]
    rules:
      # A reader's own packages. A new reader keeps them in an internal folder, which the compiler closes to the others.
      - {linters: [depguard], path: ^importer/internal/step/, text: "/importer/internal/step/.*'readers'"}
      - {linters: [depguard], path: ^importer/internal/sheet/, text: "/importer/internal/sheet/.*'readers'"}
      - {linters: [depguard], text: "/importer/internal/[^/]+/internal/.*'readers'"}
      # Test data: a line that is mostly one string, or that is a Part 21 record.
      - {linters: [lll], path: _test\.go$, source: '"([^"\\]|\\.){80,}"\W*$|`[^`]{80,}|^\s*#\d+ ?='}
formatters:
  enable: [gofmt]
  exclusions:
    paths: [node_modules]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
