#!/usr/bin/env bash
# Installs llama-server and a very small model in a folder, for tests/models/llama.
# usage: install-llama.sh FOLDER CONVERTER
# CONVERTER is a Python script that takes a folder of SmolLM2's files and the GGUF file to write.
set -euo pipefail
folder=$1 converter=$2
model=HuggingFaceTB/SmolLM2-135M-Instruct/resolve/12fd25f77366fa6b3b4b768ec3050bf629380bac

if ! [ -x "$folder/env/bin/llama-server" ]; then
  micromamba create --yes --quiet --prefix "$folder/env" --channel conda-forge 'llama.cpp=9222=cpu*' gguf=0.17.1
fi
if ! [ -f "$folder/model.gguf" ]; then
  for file in config.json tokenizer.json tokenizer_config.json model.safetensors; do
    curl --fail --silent --show-error --location --retry 3 --create-dirs \
      --output "$folder/download/$file" "${HF_ENDPOINT:-https://huggingface.co}/$model/$file"
  done
  "$folder/env/bin/python" -B "$converter" "$folder/download" "$folder/download/model.gguf"
  # With 8-bit weights it writes its answers about three times as fast on a CPU.
  "$folder/env/bin/llama-quantize" "$folder/download/model.gguf" "$folder/download/small.gguf" Q8_0 >/dev/null
  mv "$folder/download/small.gguf" "$folder/model.gguf"
  rm -r "$folder/download"
fi
