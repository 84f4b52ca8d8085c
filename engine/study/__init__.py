"""Joins the parts: each tool's work from inputs to results, the batch and the study folder."""
