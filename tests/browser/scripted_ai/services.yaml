answer: {}
