#!/bin/sh
# NLTK's nltk.inference.resolution.most_general_unification.
exec /bin/sh "${0%/*}/python.sh" nltk
