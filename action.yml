name: doccov
description: Checks that a project's manual matches its code. Annotates the findings and writes the job summary.
branding: {icon: book-open, color: green}

inputs:
  working-directory:
    description: The folder to run in. The other paths are relative to it.
    default: .
  rules:
    description: The rules file. By default doccov.yml, doccov.yaml or doccov.json, there or in a folder above.
  root:
    description: What the paths in the rules are relative to. By default the rules file's folder.
  classes:
    description: The classes to check, one a line. By default all.
  min-coverage:
    description: Missing items fail a class only below this percentage.
  allow-commands:
    description: With true, the rules may run programs. A pull request can change the rules.
    default: 'false'
  no-baseline:
    description: With true, the findings that the baseline holds are reported too.
    default: 'false'
  reports:
    description: Further reports, one FORMAT:FILE a line, such as html:doccov.html.
  classpath:
    description: The jars of further extractors, with colons between.

outputs:
  status:
    description: 0 if the check passed, 1 for findings, 2 if doccov could not check.
    value: ${{ steps.check.outputs.status }}
  sarif:
    description: The path of a SARIF file to upload. Empty if doccov could not check.
    value: ${{ steps.check.outputs.sarif }}

runs:
  using: composite
  steps:
    - id: prepare
      name: Find Java and the cache key
      shell: bash
      run: |
        # The job's own Java may be older, and must stay as it is. Hosted runners have several.
        java_home=
        for home in "${JAVA_HOME-}" "$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")" \
          $(printenv | sed -En 's/^JAVA_HOME_[0-9]+_[A-Za-z0-9]+=//p' | sort); do
          version=$(sed -En 's/^JAVA_VERSION="([0-9]+).*/\1/p' "$home/release" 2> /dev/null || true)
          if [ "${version:-0}" -ge 17 ] && [ -x "$home/bin/javac" ]; then
            java_home=$home
            break
          fi
        done
        if [ -z "$java_home" ]; then
          echo "::error title=doccov::doccov needs a JDK, 17 or later; run actions/setup-java before this step"
          exit 2
        fi
        # A branch or a tag can move, and hashFiles cannot see an action's own files.
        cd "$GITHUB_ACTION_PATH"
        sources=$(find pom.xml ./*/pom.xml ./*/src/main -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -)
        {
          echo "java-home=$java_home"
          echo "key=doccov-$sources"
          echo "jar=$RUNNER_TEMP/doccov/$sources.jar"
        } >> "$GITHUB_OUTPUT"

    - id: restore
      uses: actions/cache/restore@v4
      with:
        key: ${{ steps.prepare.outputs.key }}
        path: ${{ steps.prepare.outputs.jar }}

    - id: build
      name: Build doccov
      shell: bash
      env:
        JAVA_HOME: ${{ steps.prepare.outputs.java-home }}
        JAR: ${{ steps.prepare.outputs.jar }}
        DOCCOV_NO_ARCHIVE: '1'
      run: |
        if [ ! -f "$JAR" ]; then
          sh "$GITHUB_ACTION_PATH/doccov" --version
          mkdir -p "${JAR%/*}"
          cp "$GITHUB_ACTION_PATH/cli/target/launcher/doccov.jar" "$JAR.new"
          mv "$JAR.new" "$JAR"
          echo built=true >> "$GITHUB_OUTPUT"
        fi

    # Saved now, since actions/cache saves nothing at the end of a job that failed.
    - if: steps.build.outputs.built == 'true'
      uses: actions/cache/save@v4
      with:
        key: ${{ steps.prepare.outputs.key }}
        path: ${{ steps.prepare.outputs.jar }}

    - id: check
      name: Check the docs
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs reach the script as variables, so that the shell never reads them as code.
      env:
        JAVA_HOME: ${{ steps.prepare.outputs.java-home }}
        DOCCOV_JAR: ${{ steps.prepare.outputs.jar }}
        DOCCOV_CLASSPATH: ${{ inputs.classpath }}
        DOCCOV_NO_ARCHIVE: '1'
        RULES: ${{ inputs.rules }}
        ROOT: ${{ inputs.root }}
        CLASSES: ${{ inputs.classes }}
        MIN_COVERAGE: ${{ inputs.min-coverage }}
        ALLOW_COMMANDS: ${{ inputs.allow-commands }}
        NO_BASELINE: ${{ inputs.no-baseline }}
        REPORTS: ${{ inputs.reports }}
      run: |
        sarif=$(mktemp -d "$RUNNER_TEMP/doccov-XXXXXX")/doccov.sarif
        arguments=(--format=github "--report=markdown:$GITHUB_STEP_SUMMARY" "--report=sarif:$sarif")
        add_lines() {
          while read -r line; do
            [ -z "$line" ] || arguments+=("--$1=$line")
          done <<< "$2"
        }
        add_flag() {
          case $2 in
            true | True | TRUE) arguments+=("--$1") ;;
            false | False | FALSE | '') ;;
            *)
              echo "::error title=doccov::the input $1 takes true or false"
              echo status=2 >> "$GITHUB_OUTPUT"
              exit 2
              ;;
          esac
        }
        add_lines rules "$RULES"
        add_lines root "$ROOT"
        add_lines class "$CLASSES"
        add_lines min-coverage "$MIN_COVERAGE"
        add_lines report "$REPORTS"
        add_flag allow-commands "$ALLOW_COMMANDS"
        add_flag no-baseline "$NO_BASELINE"

        status=0
        sh "$GITHUB_ACTION_PATH/cli/src/dist/bin/doccov" check "${arguments[@]}" || status=$?
        echo "status=$status" >> "$GITHUB_OUTPUT"
        # An incomplete log would be rejected, or would close the alerts of what was not read.
        [ "$status" -eq 2 ] || echo "sarif=$sarif" >> "$GITHUB_OUTPUT"
        exit "$status"
