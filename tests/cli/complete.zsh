# Usage: zsh complete.zsh FOLDER LINE...
# Types each line and a tab into an interactive zsh, and prints what the line becomes.
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell "fpath=(${(q)1} \$fpath); autoload compinit; compinit -u -D; bindkey -e"
zpty -w shell 'report() { print -r -- $BUFFER >>completed; BUFFER=; print "<$((6 * 7))>" }'
zpty -w shell 'zle -N report; bindkey "^T" report; print "<$((6 * 7))>"'
zpty -r shell seen '*<42>*'
for line in ${@:2}; do
  zpty -wn shell $line$'\t\C-t'
  zpty -r shell seen '*<42>*'
done
zpty -d shell
cat completed
