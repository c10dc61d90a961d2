name: Frisket
description: Runs a Garry's Mod addon's drawing tests, without the game.
inputs:
  arguments:
    description: What follows `frisket`, split at spaces. If it is empty, Frisket is only put on the PATH.
    default: test
  working-directory:
    description: The addon's folder.
    default: .
runs:
  using: composite
  steps:
    - name: Install a software graphics driver
      if: runner.os == 'Linux'
      shell: bash
      run: |
        sudo apt-get update -qq
        sudo apt-get install -qq --no-install-recommends libegl1 libgl1-mesa-dri

    # A tag has binaries. A branch or a commit is built, which takes minutes.
    - name: Install Frisket
      shell: bash
      env:
        GH_TOKEN: ${{ github.token }}
        REPOSITORY: ${{ github.action_repository }}
        REF: ${{ github.action_ref }}
      run: |
        root="$RUNNER_TEMP/frisket"
        archive="frisket-$RUNNER_OS-$RUNNER_ARCH.tar.gz"
        mkdir -p "$root/bin"
        cd "$root/bin"
        if [ -n "$REF" ] && gh release download "$REF" --repo "$REPOSITORY" --pattern "$archive" --clobber; then
          tar -xzf "$archive"
        else
          echo "There is no $archive for '$REF', so Frisket is built from source."
          cargo install --locked --path "$GITHUB_ACTION_PATH" --root "$root"
        fi
        echo "$root/bin" >> "$GITHUB_PATH"

    - name: Run Frisket
      if: inputs.arguments != ''
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        ARGUMENTS: ${{ inputs.arguments }}
      run: |
        read -r -a words <<< "${ARGUMENTS//$'\n'/ }"
        frisket "${words[@]}"
