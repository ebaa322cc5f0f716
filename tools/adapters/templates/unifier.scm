;;; A unifier to test with TENUA. Put your own in place of the one here, and run, with Guile 3:
;;;
;;;   tenua-test guile unifier.scm
;;;
;;; It speaks --exec-syntax sexp: f(x, a) is (F X A). Your part needs only SRFI 1.

(use-modules (srfi srfi-1) (ice-9 match) (ice-9 rdelim) (system vm vm))

;;; ---- Your part ----

;; One of U to Z, and then only digits.
(define (variable? term)
  (and (symbol? term)
       (let ((name (string->list (symbol->string term))))
         (and (char<=? #\U (car name) #\Z) (every char-numeric? (cdr name))))))

(define (walk term bindings)
  (let ((binding (and (symbol? term) (assq term bindings))))
    (if binding (walk (cdr binding) bindings) term)))

(define (occurs? variable term bindings)
  (let ((term (walk term bindings)))
    (if (pair? term)
        (any (lambda (argument) (occurs? variable argument bindings)) (cdr term))
        (eq? variable term))))

(define (extend variable term bindings)
  (and (not (occurs? variable term bindings))
       (cons (cons variable term) bindings)))

(define (solve left right bindings)
  (let ((left (walk left bindings))
        (right (walk right bindings)))
    (cond ((eqv? left right) bindings)
          ((variable? left) (extend left right bindings))
          ((variable? right) (extend right left bindings))
          ((and (pair? left) (pair? right)
                (eq? (car left) (car right))
                (= (length left) (length right)))
           (fold (lambda (s t bindings) (and bindings (solve s t bindings)))
                 bindings (cdr left) (cdr right)))
          (else #f))))

;; A most general unifier as an association list, or #f. A value may hold variables that are bound
;; in turn.
(define (unify left right)
  (solve left right '()))

;;; ---- The plumbing: a problem a line in, an answer a line out ----

;; With --literals, a request has symbols such as |[]|.
(read-enable 'r7rs-symbols)
(print-enable 'r7rs-symbols)

;; Guile's own `write` recurses in C, where a deep term would overflow the stack.
(define (write-term term)
  (cond ((pair? term)
         (display "(")
         (let next ((rest term))
           (write-term (car rest))
           (cond ((pair? (cdr rest)) (display " ") (next (cdr rest)))
                 ((not (null? (cdr rest))) (display " . ") (write-term (cdr rest)))))
         (display ")"))
        (else (write term))))

(define (reply line)
  (match (call-with-input-string line read)
    ((left right)
     (let* ((start (get-internal-run-time))
            (bindings (unify left right))
            (seconds (/ (- (get-internal-run-time) start) internal-time-units-per-second)))
       (with-output-to-string
         (lambda ()
           ;; Leave TRIANGULAR out if your values are meant to hold no bound variables.
           (write-term (if bindings (cons 'TRIANGULAR bindings) 'FAIL))
           (display "\tns=")
           (display (round (* seconds 1000000000)))))))))

(define (reply-or-crash line)
  (catch #t
    (lambda ()
      ;; Room for a deep pair, while an endless recursion on a small one ends soon.
      (call-with-stack-overflow-handler (+ 100000 (* 100 (string-length line)))
        (lambda () (reply line))
        (lambda () (error "stack overflow"))))
    (lambda (key . arguments)
      (let ((message (call-with-output-string
                       (lambda (port) (print-exception port #f key arguments)))))
        (string-join (cons "CRASH" (string-tokenize message)))))))

(let ((replies (current-output-port)))
  (set-current-output-port (current-error-port)) ; so that you may display while debugging
  (do ((line (read-line) (read-line)))
      ((eof-object? line))
    (write-line (reply-or-crash line) replies)
    (force-output (current-error-port))
    (force-output replies)))
